//! The words that a page cannot do without, each in a line or two.

pub const GLOSSARY: &[(&str, &str)] = &[
    ("Item", "A machine or a part that can fail. Systems and other groups hold items."),
    ("Job", "Planned work on an item. Its interval is how often it is done."),
    ("In force", "The interval that the ship works to. An advised one changes nothing until you adopt it."),
    ("What-if", "A change that you have not saved. Every page shows the old value beside the new."),
    ("Risk", "How often it fails (F), with how bad that is (C). H is high, M medium and L low."),
    ("MTBF", "Mean time between failures: how long it runs, on average, from one to the next."),
    ("Life", "How the chance of failure changes with age. It is stated, or fitted to records."),
    ("R", "Reliability: the share that last. R 0.95 means that 5 in 100 fail first."),
    ("B10", "The age by which 1 in 10 has failed."),
    ("Shape", "Of a Weibull life. Above 1 it wears out; near 1 it fails at random."),
    ("Mode", "One way in which an item can fail, such as a leaking seal."),
    ("RPN", "Risk priority number: a mode's scores for severity, occurrence and detection, multiplied."),
    ("CBR", "Cost-benefit ratio: the cost with a job, over the cost without it. Under 1 is good."),
    ("Cp, Cf", "The cost of planned work on an item, and the cost of its failure."),
    ("Warning", "How long a defect shows before it becomes a failure (the P-F interval)."),
    ("Hidden", "Nobody notices that it has failed until it is tested or needed."),
    ("Held", "The budget may not make this job worse than both today and its target."),
    ("Stated", "The number is as good as the figures that were given."),
    ("Firm", "The number rests on ten failures or more."),
    ("Tentative", "The number rests on thin records, and may change much."),
];
