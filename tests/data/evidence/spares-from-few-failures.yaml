# Two units' records: one never failed, one failed once.
format: 1
name: Spares from a thin record
method: {horizon: 270742 h}
assets:
  - {tag: NONE, history: {failures: 0, over: 32441 h}}
  - {tag: ONCE, history: {failures: 1, over: 251775 h}}
