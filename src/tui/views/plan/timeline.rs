//! Jobs along the calendar: how many fall at each point, and then a lane for each item.

use crate::analysis::Analysis;
use crate::analysis::item::jobs::Status;
use crate::analysis::ship::plan::PlannedJob;
use crate::project::units::{date_of, day_number};
use crate::tui::look::{Glyphs, Role};
use crate::tui::widgets::text::{Line, Painter, columns, pad, rows};
use foldhash::HashMap;
use ratatui::layout::Rect;
use std::ops::RangeInclusive;
use unicode_width::UnicodeWidthStr;

pub const LEGEND: &str = "● job  ◆ this job  ! overdue  ▒ port call or docking  + ten jobs or more";

const WIDEST_LABEL: usize = 18;
const DIGITS: [&str; 10] = ["", "1", "2", "3", "4", "5", "6", "7", "8", "9"];

struct Lane {
    tag: String,
    overdue: bool,
    days: Vec<i64>,
}

pub struct Timeline {
    today: i64,
    last_day: i64,
    windows: Vec<RangeInclusive<i64>>,
    lanes: Vec<Lane>,
    /// The selected job's lane and day.
    selected: Option<(usize, i64)>,
}

type Cells<'a> = Vec<(Role, &'a str)>;

impl Timeline {
    /// `None` if no job has a date.
    pub fn new<'a>(
        analysis: &Analysis,
        jobs: impl Iterator<Item = &'a PlannedJob>,
        selected: &PlannedJob,
    ) -> Option<Self> {
        let today = day_number(analysis.today);
        let (mut lanes, mut lane_of) = (Vec::new(), HashMap::default());
        for (job, dates) in jobs.filter_map(|job| Some((job, job.dates.filter(|dates| dates.stop.is_some())?))) {
            let asset = job.id.asset;
            let at = *lane_of.entry(asset).or_insert_with(|| {
                lanes.push(Lane {
                    tag: analysis.project.assets[asset].tag.to_string(),
                    overdue: false,
                    days: Vec::new(),
                });
                lanes.len() - 1
            });
            lanes[at].overdue |= job.status(analysis) == Status::Overdue;
            lanes[at].days.push(dates.planned);
        }
        let windows =
            analysis.settings().windows.iter().map(|window| day_number(window.from)..=day_number(window.to)).collect();
        let selected = lane_of.get(&selected.id.asset).copied().zip(selected.dates.map(|dates| dates.planned));
        (!lanes.is_empty()).then(|| Self { today, last_day: analysis.plan().last_day, windows, lanes, selected })
    }

    fn column(&self, day: i64, width: usize) -> usize {
        ((day.clamp(self.today, self.last_day) - self.today) * width as i64 / (self.last_day - self.today + 1)) as usize
    }

    /// Today's date, and then as many months as fit, or years where months would crowd.
    fn scale(&self, width: usize) -> String {
        let by_year = self.last_day - self.today > 1000;
        let mut text = String::from("today ");
        for day in (self.today + 1..=self.last_day).filter(|&day| date_of(day).day() == 1) {
            let (date, at) = (date_of(day), self.column(day, width));
            let label = date.strftime(if date.month() == 1 { "%Y" } else { "%b" }).to_string();
            if (date.month() == 1 || !by_year) && at >= text.len() && at + label.len() <= width {
                text = format!("{text:<at$}{label} ");
            }
        }
        text.trim_end().into()
    }

    fn background(&self, width: usize) -> Cells<'static> {
        let mut cells = vec![(Role::Border, "·"); width];
        for window in
            self.windows.iter().filter(|window| *window.end() >= self.today && *window.start() <= self.last_day)
        {
            cells[self.column(*window.start(), width)..=self.column(*window.end(), width)].fill((Role::Bound, "▒"));
        }
        cells
    }

    fn totals(&self, width: usize) -> Cells<'static> {
        let (mut cells, mut jobs) = (self.background(width), vec![0; width]);
        self.lanes.iter().flat_map(|lane| &lane.days).for_each(|&day| jobs[self.column(day, width)] += 1);
        for (cell, jobs) in cells.iter_mut().zip(jobs).filter(|(_, jobs)| *jobs > 0) {
            *cell = (Role::Title, DIGITS.get(jobs).unwrap_or(&"+"));
        }
        cells
    }

    fn lane(&self, at: usize, width: usize) -> Cells<'static> {
        let (lane, mut cells) = (&self.lanes[at], self.background(width));
        lane.days.iter().for_each(|&day| cells[self.column(day, width)] = (Role::Text, "●"));
        if let Some((_, day)) = self.selected.filter(|(lane, _)| *lane == at) {
            cells[self.column(day, width)] = (Role::Accent, "◆");
        }
        if lane.overdue {
            cells[0] = (Role::Bad, "!");
        }
        cells
    }

    pub fn draw(&self, painter: &mut Painter, area: Rect) {
        let room = usize::from(area.height.saturating_sub(2)).max(1);
        let selected = self.selected.map(|(lane, _)| lane);
        let first = (selected.unwrap_or(0) / room * room).min(self.lanes.len().saturating_sub(room));
        let shown = first..self.lanes.len().min(first + room);
        let label =
            self.lanes[shown.clone()].iter().map(|lane| lane.tag.width()).fold(4, usize::max).min(WIDEST_LABEL) + 1;
        let Some(width) = usize::from(area.width).checked_sub(label).filter(|width| *width > 0) else { return };
        let line = |role, name: &str, cells: Cells| {
            cells
                .into_iter()
                .fold(Line::of(role, pad(name, label - 1) + " "), |line, (role, symbol)| line.and(role, symbol))
        };
        painter.line(columns(area, label as u16, area.width), &Line::of(Role::Heading, self.scale(width)));
        let mut totals = self.totals(width);
        if painter.look.glyphs == Glyphs::Ascii {
            // Between two counts a full stop would be a decimal point.
            totals.iter_mut().filter(|(_, symbol)| *symbol == "·").for_each(|(_, symbol)| *symbol = " ");
        }
        painter.line(rows(area, 1, 1), &line(Role::Muted, "Jobs", totals));
        for (y, at) in (2..).zip(shown) {
            let role = if selected == Some(at) { Role::Accent } else { Role::Text };
            painter.line(rows(area, y, 1), &line(role, &self.lanes[at].tag, self.lane(at, width)));
        }
    }
}
