# Dim red on black, to keep night vision on watch. Weight and fill do the work of hue.
# Risk cells are reversed, not given a background, so that they keep their colour in the selected row.
format: 1
roles:
  text: {fg: "#e03020", bg: "#000000"}
  muted: "#c02818"
  title: {fg: "#f03820", bold: true}
  heading: {fg: "#f03820", bold: true}
  border: "#801810"
  accent: {fg: "#f03820", bold: true}
  key: {fg: "#f03820", bold: true}
  tab: "#c02818"
  active-tab: {fg: "#000000", bg: "#f03820", bold: true}
  selected: {bg: "#380400", bold: true}
  cursor: {fg: "#000000", bg: "#f03820", underline: true, reverse: false}
  changed: {fg: "#f03820", underline: true}
  good: "#c02818"
  warning: {fg: "#e03020", bold: true}
  bad: {fg: "#f03820", bold: true}
  risk-high: {fg: "#f03820", bold: true, reverse: true}
  risk-medium: {fg: "#e03020", bold: true}
  risk-low: {fg: "#c02818"}
  curve: "#f03820"
  curve-2: "#c02818"
  curve-3: "#e03020"
  bound: "#c02818"
  bar: "#f03820"
