# Every field of format 1 for jobs, counters, tasks, wear and stores. The values are model-labelled stand-ins.
format: 1
name: Programme
currency: USD
prepared_by: Chief engineer
rates: {labour: 20}
method: {budget: 4000, sails: 2026-07-10, voyage: 45 d, uncertainty: allow, evidence: blend}
windows: [{name: Dock, from: 2026-09-01, to: 2026-09-20, docking: true}]
parts:
  kit: {name: Seal kit, price: 120, stock: 2, lead_time: 6 w, note: Blue box}
classes:
  pump:
    jobs: [{name: Listen, kind: inspect, every: 1 mo, warning: 2 mo, finds: 0.8, covers: 0.5, cost: 10}]
assets:
  - tag: PUR
    repaired: true
    hours_per_day_at_sea: 20
    measures: [{name: Bore, unit: mm, new: 500, limit: 504}]
    jobs:
      - {name: Clean, code: P-2, every: [2000 h, 3 mo], limit: 6 mo, last: {date: 2026-02-01, counter: 8800}, by: 3/E, hours: 2, uses: {kit: 1}}
      - {name: Overhaul, kind: overhaul, every: 12000 h, includes: [Clean], hold: true, last: {date: 2025-06-01}}
      - {name: Survey, at: docking}
      - {name: Polish, every: 1 w, paused: true}
  - {tag: PAIR, level: function, needs: 1}
  - tag: P1
    parent: PAIR
    class: pump
    part: kit
    modes: [{name: Leak, share: 0.5}]
    jobs: [{name: Listen, mode: Leak}]
    life: {fit: weibull2, failures: [300, 420, 510], entered: [{entry: 100, age: 450, failed: true}], note: From the log book}
  - {tag: P2, parent: PAIR, standby: true, hidden: true, mtbf: 10 y, demand_every: 20 y, target_availability: 0.99, jobs: [{name: Run it, kind: test}]}
  - {tag: RADAR, consequence: C3, mtbf: 1 y, accepted: A second set is fitted}
events:
  - {date: 2026-02-21, tag: PUR, kind: reading, counter: 9000}
  - {date: 2026-03-03, tag: PUR, kind: work, job: Clean, counter: 9100}
  - {date: 2026-05-01, tag: PUR, kind: inspection, readings: {Bore: 501.2}, found: false}
  - {date: 2026-06-01, tag: PUR, kind: reading, counter: 10000}
  - {date: 2026-06-01, tag: PUR, kind: reading, counter: 0, new_meter: true}
  - {date: 2026-06-01, tag: PUR, kind: deferral, job: Clean, until: 2026-07-01, note: Waiting for the kit}
  - {date: 2026-06-01, tag: PUR, kind: deferral, job: Overhaul, until_counter: 9000, note: After the season}
  - {date: 2026-04-01, tag: P1, kind: failure, mode: Leak}
