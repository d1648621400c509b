# The terminal's own colours, on a white or a black background.
# Text is only red, magenta or bright blue: yellow, green and cyan fade on white, and plain blue on black.
format: 1
roles:
  text: {}
  muted: {dim: true}
  title: {bold: true}
  heading: {bold: true}
  border: {dim: true}
  accent: bright-blue
  key: {bold: true}
  tab: {}
  active-tab: {bold: true, reverse: true}
  selected: {fg: default, bg: default, reverse: true, dim: false}
  cursor: {fg: black, bg: cyan, bold: false, dim: false, reverse: false}
  changed: {fg: magenta, bold: true, underline: true}
  good: {bold: true}
  warning: magenta
  bad: {fg: red, bold: true}
  risk-high: {fg: bright-white, bg: red, bold: true}
  risk-medium: {fg: black, bg: yellow}
  risk-low: {fg: black, bg: green}
  curve: {bold: true}
  curve-2: magenta
  curve-3: bright-blue
  bound: {dim: true}
  bar: bright-blue
