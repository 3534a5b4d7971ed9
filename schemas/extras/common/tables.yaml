# The words by which any vocabulary's tables are understood, unless its own tables.yaml has the key.
# Letter case and punctuation are ignored.

case_headings: [Load case, Load stage, Construction stage, Load condition]
# Where a calculation sheet names its bearings in the corner above its labels.
corner_headings: [Parameter, Parameters, Item, Description, Quantity, Input, Inputs, Property, Variable, Name, Data]
value_headings: [Value, Values, Input, Result, Amount, Provided, Actual, Design]
remark_headings: [Remark, Remarks, Note, Notes, Comment, Comments]
# In a note such as "All dimensions in mm": the groups of inputs, or the inputs, that each word is about. None is all.
note_subjects: {dimensions: [], dimension: [], units: [], unit: [], values: [], measurements: []}

# These decide whether an unread column withholds a pass, and only a vocabulary knows its own demands.
places: []
signs: []
designations: []
