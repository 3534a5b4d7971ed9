# The catalogue lists the rule sets of every vocabulary. Its headings come in this order; any others follow.
families: [AASHTO editions, States, Other codes, Guides]
