//! Asking for the next voyage's days and start.

use crate::project::units::{Date, Duration, date_of, day_number, parse_date, parse_number};
use crate::project::{Edit, Path};
use crate::tui::app::App;
use crate::tui::layers::Prompt;
use crate::tui::widgets::text::Line;

pub fn ask(app: &mut App, _: &str) {
    let length = app.session.project().settings.method.voyage;
    let accept = |app: &mut App, text: &str| {
        // A bare number is days, whatever unit the last voyage had.
        let length = parse_number(text).map(Duration::days).or_else(|_| Duration::parse(text))?;
        ask_start(app, Some(length).filter(|length| length.value > 0.0).ok_or("give a number of days above 0")?);
        Ok(())
    };
    let help = "A number of days, or a time such as 6 w.";
    Prompt::new("How many days at sea?", help, accept).offering(length.to_string()).open(app);
}

/// A date, or a day of the month such as "10th", which is the next of that number.
fn start(today: Date, text: &str) -> Result<Date, String> {
    let text = text.trim();
    let number = ["st", "nd", "rd", "th"].iter().find_map(|ending| text.strip_suffix(ending)).unwrap_or(text);
    let date = match number.parse::<i8>() {
        _ if text.is_empty() => today,
        Ok(day) => {
            let mut coming = (day_number(today)..).take(62).map(date_of);
            coming.find(|date| date.day() == day).ok_or("no month has that day; give one from 1 to 31")?
        }
        Err(_) => parse_date(text)?,
    };
    if date < today { Err(format!("{date} has passed; give today or a later day")) } else { Ok(date) }
}

fn ask_start(app: &mut App, length: Duration) {
    let offered = app.session.project().settings.method.sails.map_or(app.today, |date| date.max(app.today));
    let comment = |app: &App, text: &str| {
        let help = Line::from("A date, or only the day of the month, such as 10.");
        let read = start(app.today, text).ok().map(|date| format!("That is {}.", date.strftime("%A %-d %B %Y")));
        [help].into_iter().chain(read.map(Line::from)).collect()
    };
    let accept = move |app: &mut App, text: &str| {
        let (date, method) = (start(app.today, text)?, &app.session.project().settings.method);
        let sails = Some(date).filter(|date| *date > app.today);
        let edits = [
            (method.voyage != length).then(|| {
                Edit::assign(Path::of("method.voyage"), &format!("{} {}", length.value, length.unit.symbol()))
            }),
            (method.sails != sails).then(|| {
                Edit::assign(Path::of("method.sails"), &sails.map(|date| date.to_string()).unwrap_or_default())
            }),
        ];
        let edits: Vec<_> = edits.into_iter().flatten().collect::<Result<_, _>>()?;
        if !edits.is_empty() {
            app.change(format!("sail on {date} for {length}"), edits)?;
        }
        // The page says the same, and needs the room.
        app.message = None;
        app.show("sailing");
        *app.cursor_mut() = Default::default();
        Ok(())
    };
    Prompt::new("Sailing on which day?", "", accept).offering(offered.to_string()).commenting(comment).open(app);
}
