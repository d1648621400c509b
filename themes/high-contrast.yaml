# The strongest contrast, for glare or weak sight.
# Filled risk cells are reversed, not given a background, so that they keep their colour in the selected row.
format: 1
roles:
  text: {fg: "#ffffff", bg: "#000000"}
  muted: "#d7d7d7"
  title: {fg: "#ffffff", bold: true}
  heading: {fg: "#ffffff", bold: true}
  border: "#ffffff"
  accent: {fg: "#00ffff", bold: true}
  key: {fg: "#00ffff", bold: true}
  tab: "#d7d7d7"
  active-tab: {fg: "#000000", bg: "#00ffff", bold: true}
  selected: {bg: "#0000af", bold: true}
  cursor: {fg: "#000000", bg: "#ffffff", underline: true, reverse: false}
  changed: {fg: "#ffafff", underline: true}
  good: "#5fff5f"
  warning: {fg: "#ffff00"}
  bad: {fg: "#ffafaf", bold: true}
  risk-high: {fg: "#ffafaf", bold: true, reverse: true}
  risk-medium: {fg: "#ffff00", reverse: true}
  risk-low: {fg: "#5fff5f", reverse: true}
  curve: "#00ffff"
  curve-2: "#ffff00"
  curve-3: "#5fff5f"
  bound: "#d7d7d7"
  bar: "#00ffff"
