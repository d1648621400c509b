# The terminal's own colours. No text is yellow or blue: one fades on white, the other on black.
format: 1
roles:
  text: {}
  muted: {dim: true}
  title: {bold: true}
  heading: {bold: true}
  border: {dim: true}
  accent: {fg: cyan, bold: true}
  key: {fg: cyan, bold: true}
  tab: {}
  active-tab: {bold: true, reverse: true}
  selected: {fg: default, bg: default, reverse: true, dim: false}
  cursor: {fg: black, bg: cyan, bold: false, dim: false, reverse: false}
  changed: {fg: cyan, bold: true, underline: true}
  good: green
  warning: magenta
  bad: {fg: red, bold: true}
  risk-high: {fg: bright-white, bg: red, bold: true}
  risk-medium: {fg: black, bg: yellow}
  risk-low: {fg: black, bg: green}
  curve: {fg: cyan, bold: true}
  curve-2: magenta
  curve-3: green
  bound: {dim: true}
  bar: cyan
