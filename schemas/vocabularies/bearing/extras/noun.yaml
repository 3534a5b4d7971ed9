# What messages call the thing that is checked.
singular: bearing
plural: bearings
