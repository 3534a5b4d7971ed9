id: county
version: first
#        ^ a version such as 1.0.0
