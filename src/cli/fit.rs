//! `andal fit`

use super::output;
use crate::analysis::Fitted;
use crate::analysis::item::comparison::Comparison;
use crate::export::PlainFormat;
use crate::import::life_file::{self, LifeRow, Lives, Named, Split};
use crate::project::model::FitChoice;
use crate::project::units::parse_number;
use crate::project::{Problem, Problems};
use crate::stats::{BoundsMethod, Estimator, LifeData, Model, Progress};
use crate::tables::Table;
use crate::tables::fit::groups::{self, Group};
use crate::tables::fit::{self, Estimate};
use crate::text::{count, printable, quoted};
use clap::builder::PossibleValuesParser;
use compact_str::CompactString;
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use std::path::{Path, PathBuf};
use std::sync::{Arc, mpsc};
use std::time::Duration;

const MOST_GROUPS: usize = 200;

#[derive(clap::Args)]
pub struct Columns {
    /// The column of times, where several could be
    #[arg(long, value_name = "COLUMN")]
    time: Option<String>,
    /// The column that marks the failures; a blank, 0 or no in it is a unit that still runs
    #[arg(long, value_name = "COLUMN")]
    failed: Option<String>,
}

impl Columns {
    pub fn read(&self, file: &Path, by: Option<&str>) -> Result<Lives, Problems> {
        life_file::read(file, Named { by, time: self.time.as_deref(), failed: self.failed.as_deref() })
    }
}

#[derive(clap::Args)]
pub struct Options {
    /// A table of time,state[,count] or start,end,state[,count] with state F or S, or a column of failure times. A column named entry gives the age from which each part was watched
    file: PathBuf,
    /// Fit each group that this column makes, and say whether they differ
    #[arg(long, value_name = "COLUMN")]
    by: Option<String>,
    /// Fit all the rows together, though a column groups them
    #[arg(long, conflicts_with = "by")]
    pool: bool,
    #[command(flatten)]
    columns: Columns,
    /// Fit only this model; by default all are ranked
    #[arg(long, value_name = "NAME", ignore_case = true,
        value_parser = PossibleValuesParser::new(["auto", "weibull", "weibayes"].into_iter().chain(Model::ALL.map(Model::key))))]
    dist: Option<String>,
    /// The Weibull shape that weibayes assumes
    #[arg(long, value_parser = shape)]
    shape: Option<f64>,
    /// Maximum likelihood, or rank regression on X or Y
    #[arg(long, default_value = "mle", ignore_case = true)]
    method: Method,
    /// How the confidence bounds are found
    #[arg(long, default_value = "likelihood", ignore_case = true)]
    bounds: Bounds,
    /// Of the two-sided bounds
    #[arg(long, default_value = "0.90", value_parser = confidence)]
    confidence: f64,
    /// A report to read, or a row a model
    #[arg(long, default_value = "text", ignore_case = true)]
    format: PlainFormat,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Method {
    Mle,
    Rrx,
    Rry,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Bounds {
    Likelihood,
    Fisher,
    Simulation,
}

fn shape(text: &str) -> Result<f64, String> {
    Some(parse_number(text)?)
        .filter(|shape| (0.02..=1e4).contains(shape))
        .ok_or("give a shape from 0.02 to 10000, such as 2".into())
}

fn confidence(text: &str) -> Result<f64, String> {
    Some(parse_number(text)?)
        .filter(|&share| share > 0.0 && share < 1.0)
        .ok_or("give a share between 0 and 1, such as 0.95".into())
}

impl Options {
    fn choice(&self) -> FitChoice {
        match (self.dist.as_deref().map(str::to_lowercase).as_deref(), self.shape) {
            (Some("weibayes") | None, Some(_)) if self.method != Method::Mle => {
                output::wrong_call("weibayes has no rank regression; leave out --method")
            }
            (Some("weibayes") | None, Some(shape)) => FitChoice::Weibayes { shape },
            (Some("weibayes"), None) => output::wrong_call("weibayes assumes a shape; add one, such as --shape 2"),
            (_, Some(_)) => output::wrong_call("--shape goes only with --dist weibayes"),
            (Some("weibull"), None) => FitChoice::Model(Model::Weibull2),
            (name, None) => {
                Model::ALL.into_iter().find(|model| Some(model.key()) == name).map_or(FitChoice::Auto, FitChoice::Model)
            }
        }
    }

    fn estimator(&self) -> Estimator {
        match self.method {
            Method::Mle => Estimator::Mle,
            Method::Rrx => Estimator::Rrx,
            Method::Rry => Estimator::Rry,
        }
    }

    fn bounds(&self) -> BoundsMethod {
        match self.bounds {
            Bounds::Likelihood => BoundsMethod::Likelihood,
            Bounds::Fisher => BoundsMethod::Fisher,
            Bounds::Simulation => BoundsMethod::Simulation,
        }
    }
}

fn life_data(rows: &[LifeRow]) -> Result<LifeData, Problems> {
    LifeData::new(rows.iter().map(LifeRow::observation).collect())
        .map_err(|bad| Problem { subject: format!("row {}", rows[bad.index].row), ..Problem::new(bad.reason) }.into())
}

/// Works out every test of fit, and the bounds of the first `bounded` models, side by side and behind one bar.
fn simulate(models: &[Arc<Fitted>], bounded: usize, method: BoundsMethod) {
    const STEPS: f64 = 1000.0;
    const PAUSE: Duration = Duration::from_millis(200);
    let progresses = || models.iter().map(|_| Progress::default()).collect::<Vec<_>>();
    let (testing, bounding) = (progresses(), progresses());
    let (working, done) = mpsc::channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(|| {
            let _working = working;
            rayon::join(
                || {
                    models
                        .par_iter()
                        .zip(&bounding)
                        .take(bounded)
                        .for_each(|(model, progress)| drop(model.bounds(method, progress)))
                },
                || models.par_iter().zip(&testing).for_each(|(model, progress)| _ = model.goodness(progress)),
            );
        });
        // The bar draws only on a terminal, and not at all for work that is over before the first pause.
        let mut bar = None;
        while done.recv_timeout(PAUSE) == Err(mpsc::RecvTimeoutError::Timeout) {
            let style = || {
                ProgressStyle::with_template("Simulating {bar:30} {percent}%")
                    .unwrap_or_else(|_| ProgressStyle::default_bar())
                    .progress_chars("#-")
            };
            let counted = if method == BoundsMethod::Simulation { &bounding[..bounded] } else { &testing };
            let shares: Vec<_> = counted
                .iter()
                .zip(models)
                .filter(|(_, model)| model.fit.distribution.is_some())
                .map(|(progress, _)| progress.fraction())
                .collect();
            let share = shares.iter().sum::<f64>() / shares.len().max(1) as f64;
            bar.get_or_insert_with(|| ProgressBar::new(STEPS as u64).with_style(style()))
                .set_position((share * STEPS) as u64);
        }
        bar.iter().for_each(ProgressBar::finish_and_clear);
    });
}

/// Results from a file of times, after how that was read. A program's input stays free of prose.
pub fn print_read(format: PlainFormat, tables: Vec<Table>, account: Vec<String>) -> Result<(), Problems> {
    let account = textwrap::fill(&account.join(" "), 80);
    if format.is_for_reading() {
        output::print(format!("{account}\n\n"))?
    } else {
        output::tell(account)
    }
    output::print(format.render(&tables)?)
}

fn question(split: &Split) -> String {
    let (column, groups) = (quoted(&split.column), count(split.labels.len(), "group"));
    let by = if split.column.contains(|c: char| !c.is_alphanumeric()) {
        format!("'{}'", printable(&split.column))
    } else {
        split.column.clone()
    };
    match () {
        _ if split.is_fleet => format!(
            "the times rise within each unit in {column}, as those of a repaired fleet do, and are then no lives; \
             use `andal trend`, or give --pool or --by {by} if each row is the whole life of one part"
        ),
        _ if split.labels.len() > MOST_GROUPS => {
            format!("{column} makes {groups}, and {MOST_GROUPS} are the most that are fitted apart; give --pool")
        }
        _ => {
            format!("{column} sorts the rows into {groups}; give --by {by} to fit each, or --pool to fit them together")
        }
    }
}

pub fn run(options: &Options) -> Result<(), Problems> {
    let (choice, estimator, method) = (options.choice(), options.estimator(), options.bounds());
    let Lives { rows, split, mut notes, .. } = options.columns.read(&options.file, options.by.as_deref())?;
    let compare = |rows: &[LifeRow]| {
        let data = Arc::new(life_data(rows).map_err(|problems| problems.in_file(&options.file))?);
        Ok::<_, Problems>(Arc::new(match choice {
            FitChoice::Auto => Comparison::of_all(&data, estimator, options.confidence),
            _ => Comparison::of_one(Fitted::new(&data, choice, estimator, options.confidence)),
        }))
    };
    let for_reading = options.format.is_for_reading();
    match split {
        Some(split) if options.pool => {
            notes.push(format!("The groups in {} are fitted together.", quoted(&split.column)))
        }
        Some(split) if options.by.is_none() || split.labels.len() > MOST_GROUPS => {
            return Err(Problems::from(question(&split)).in_file(&options.file));
        }
        Some(split) => {
            let of_group = |(at, label): (usize, &CompactString)| {
                let own: Vec<_> = rows.iter().copied().filter(|row| row.group == at).collect();
                Ok((label.as_str().into(), compare(&own)?))
            };
            let groups: Vec<Group> = split.labels.iter().enumerate().map(of_group).collect::<Result<_, Problems>>()?;
            let most = if for_reading { 1 } else { usize::MAX };
            let models: Vec<_> = groups.iter().flat_map(|(_, it)| it.models.iter().take(most).cloned()).collect();
            simulate(&models, models.len(), method);
            return print_read(
                options.format,
                groups::table(&split.column, &groups, most, method).into_iter().collect(),
                notes,
            );
        }
        None => {}
    }
    let comparison = compare(&rows)?;
    let data = &comparison.chosen().data;
    simulate(&comparison.models, if for_reading { 1 } else { comparison.models.len() }, method);

    let mut tables = vec![fit::table(&comparison, None, method)];
    let chosen = Estimate::of_fit(comparison.chosen(), None, method);
    if comparison.models.len() > 1 && chosen.life.is_some() {
        tables[0].notes.push("Lower AICc is better. A p under 0.05 means that the model does not fit.".into());
    }
    if data.failures() < 3 && !comparison.chosen().fit.assumed_shape {
        tables[0].notes.push("With so few failures, assume a shape from experience: --dist weibayes --shape 2".into());
    }
    tables.extend((for_reading && chosen.life.is_some()).then(|| fit::summary(chosen)));
    print_read(options.format, tables, notes)
}
