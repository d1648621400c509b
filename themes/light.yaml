# Dark text on white, for a bright room or a projector.
# Filled risk cells are reversed, not given a background, so that they keep their colour in the selected row.
format: 1
roles:
  text: {fg: "#20242a", bg: "#ffffff"}
  muted: "#545c68"
  title: {fg: "#000000", bold: true}
  heading: {fg: "#000000", bold: true}
  border: "#848c98"
  accent: {fg: "#0a54b0", bold: true}
  key: {fg: "#0a54b0", bold: true}
  tab: "#545c68"
  active-tab: {fg: "#ffffff", bg: "#0a54b0", bold: true}
  selected: {bg: "#d6e4f7"}
  cursor: {fg: "#ffffff", bg: "#0a54b0", underline: true, reverse: false}
  changed: {fg: "#7a2cb0", underline: true}
  good: "#14662c"
  warning: {fg: "#7c5400"}
  bad: {fg: "#b01820", bold: true}
  risk-high: {fg: "#b01820", bold: true, reverse: true}
  risk-medium: {fg: "#7c5400", reverse: true}
  risk-low: {fg: "#14662c", reverse: true}
  curve: "#0a54b0"
  curve-2: "#a04000"
  curve-3: "#14662c"
  bound: "#545c68"
  bar: "#0a54b0"
