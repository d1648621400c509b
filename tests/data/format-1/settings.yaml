# Frozen: every later version must read this file the same way.
format: 1
theme: night
ascii: true
keys:
  undo: Ctrl-u
  save: [w, F2]
  quit: []
