use super::Page;

pub static PAGES: &[&Page] =
    &[&Page::new("plan", "plan", |request| crate::tables::intervals::table(&request.analysis))];
