id: county
version: 1.0.0
extends: aashto-2007
title: !!python/object/apply:os.getcwd []
#      ^ is not allowed
