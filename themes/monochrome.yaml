# No colour at all. Also what NO_COLOR gives, whichever theme is chosen.
format: 1
roles:
  text: {}
  muted: {dim: true}
  title: {bold: true}
  heading: {bold: true}
  border: {dim: true}
  accent: {bold: true}
  key: {bold: true}
  tab: {}
  active-tab: {bold: true, reverse: true}
  selected: {reverse: true, dim: false}
  # A gap in the selected row's bar.
  cursor: {bold: true, underline: true, reverse: false, dim: false}
  changed: {underline: true}
  good: {}
  warning: {bold: true}
  bad: {bold: true, underline: true}
  risk-high: {bold: true, reverse: true}
  risk-medium: {bold: true}
  risk-low: {}
  curve: {bold: true}
  curve-2: {}
  curve-3: {}
  bound: {dim: true}
  bar: {}
