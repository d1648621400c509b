# Light text on charcoal.
# Filled risk cells are reversed, not given a background, so that they keep their colour in the selected row.
format: 1
roles:
  text: {fg: "#d8dee6", bg: "#16191f"}
  muted: "#a0aab8"
  title: {fg: "#ffffff", bold: true}
  heading: {fg: "#ffffff", bold: true}
  border: "#687384"
  accent: {fg: "#6cb8ff", bold: true}
  key: {fg: "#6cb8ff", bold: true}
  tab: "#a0aab8"
  active-tab: {fg: "#16191f", bg: "#6cb8ff", bold: true}
  selected: {bg: "#2a364a"}
  cursor: {fg: "#16191f", bg: "#6cb8ff", underline: true, reverse: false}
  changed: {fg: "#dcaaff", underline: true}
  good: "#74d08c"
  warning: {fg: "#f0c454"}
  bad: {fg: "#ff8a80", bold: true}
  risk-high: {fg: "#ff8a80", bold: true, reverse: true}
  risk-medium: {fg: "#f0c454", reverse: true}
  risk-low: {fg: "#74d08c", reverse: true}
  curve: "#6cb8ff"
  curve-2: "#ffab66"
  curve-3: "#74d08c"
  bound: "#a0aab8"
  bar: "#6cb8ff"
