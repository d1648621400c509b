# The terminal's own colours. No text is yellow or blue: one fades on white, the other on black.
# Cyan is faint on white too, more so where bold brightens it, so it is never bold and carries no figure.
format: 1
roles:
  text: {}
  muted: {dim: true}
  title: {bold: true}
  heading: {bold: true}
  border: {dim: true}
  accent: cyan
  key: {bold: true}
  tab: {}
  active-tab: {bold: true, reverse: true}
  selected: {fg: default, bg: default, reverse: true, dim: false}
  cursor: {fg: black, bg: cyan, bold: false, dim: false, reverse: false}
  changed: {fg: magenta, bold: true, underline: true}
  good: green
  warning: magenta
  bad: {fg: red, bold: true}
  risk-high: {fg: bright-white, bg: red, bold: true}
  risk-medium: {fg: black, bg: yellow}
  risk-low: {fg: black, bg: green}
  curve: {bold: true}
  curve-2: magenta
  curve-3: green
  bound: {dim: true}
  bar: cyan
