# A small project for edits, filters, imports and journals to act on.
format: 1
name: Ship
experts: [Chief, Second]
rates: {labour: 10, levels: {fitter: 20}}
fluids: {oil: C2}
classes:
  pump: {failures_per_million_hours: {leak: 30}}
assets:
  - {tag: S, level: system, needs: 1}
  - tag: A # the duty pump
    parent: S
    class: pump
    fluid: oil
    interval: 100 d
    life: {distribution: weibull, shape: 2, scale: 300}
    cost: {part: 100, planned_hours: 2, failure_hours: 5, labour: fitter}
    modes:
      - {name: Leak, ratings: {Chief: {s: 7, o: 3, d: 2}}}
  - {tag: B, parent: S, consequence: C3, life: {failures: [100, 150, 210]}}
events:
  - {date: 2024-01-31, tag: A, kind: failure, downtime: 5 h}
scenarios:
  - name: short
    edits: [{set: "assets[A].interval", to: 50 d}]
