# What messages call the thing that is checked.
singular: design
plural: designs
