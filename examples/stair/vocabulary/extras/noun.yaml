singular: flight
plural: flights
