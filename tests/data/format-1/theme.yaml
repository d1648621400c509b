# Frozen: every later version must read this file the same way.
format: 1
base: dark
roles:
  accent: bright-cyan
  title: {fg: "#ff8000", bg: "#036", bold: true, italic: true}
  risk-high: {fg: 196, bg: default, underline: true, reverse: false, dim: false}
