# Blue, yellow and orange in place of green, amber and red.
# Filled risk cells are reversed, not given a background, so that they keep their colour in the selected row.
format: 1
roles:
  text: {fg: "#e4e4e4", bg: "#121212"}
  muted: "#a8a8a8"
  title: {fg: "#ffffff", bold: true}
  heading: {fg: "#ffffff", bold: true}
  border: "#767676"
  accent: {fg: "#8fd0ff", bold: true}
  key: {fg: "#8fd0ff", bold: true}
  tab: "#a8a8a8"
  active-tab: {fg: "#121212", bg: "#8fd0ff", bold: true}
  selected: {bg: "#303030"}
  cursor: {fg: "#121212", bg: "#ffffff", underline: true, reverse: false}
  changed: {fg: "#e8b0d8", underline: true}
  good: "#56b4e9"
  warning: {fg: "#f0e442"}
  bad: {fg: "#ff8c42", bold: true}
  risk-high: {fg: "#ff8c42", bold: true, reverse: true}
  risk-medium: {fg: "#f0e442", reverse: true}
  risk-low: {fg: "#56b4e9", reverse: true}
  curve: "#8fd0ff"
  curve-2: "#ff8c42"
  curve-3: "#f0e442"
  bound: "#a8a8a8"
  bar: "#8fd0ff"
