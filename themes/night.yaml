# Dim red on black, to keep night vision on watch. Weight and fill do the work of hue.
# Filled risk cells are reversed, not given a background, so that they keep their colour in the selected row.
format: 1
roles:
  text: {fg: "#e02818", bg: "#000000"}
  muted: "#cc2410"
  title: {fg: "#f42c20", bold: true}
  heading: {fg: "#f42c20", bold: true}
  border: "#cc2410"
  accent: {fg: "#f42c20", bold: true}
  key: {fg: "#f42c20", bold: true}
  tab: "#cc2410"
  active-tab: {fg: "#000000", bg: "#f42c20", bold: true}
  selected: {bg: "#300400", bold: true, underline: true}
  cursor: {fg: "#000000", bg: "#f42c20", underline: true, reverse: false}
  changed: {fg: "#f42c20", italic: true, underline: true}
  good: "#cc2410"
  warning: {fg: "#e02818", bold: true}
  bad: {fg: "#f42c20", bold: true}
  risk-high: {fg: "#f42c20", bold: true, reverse: true}
  risk-medium: {fg: "#e02818", bold: true}
  risk-low: {fg: "#cc2410"}
  curve: "#f42c20"
  curve-2: "#cc2410"
  curve-3: "#e02818"
  bound: "#cc2410"
  bar: "#f42c20"
