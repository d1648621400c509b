use super::Page;

pub static PAGES: &[&Page] =
    &[&Page::new("system", "system", |request| crate::tables::intervals::table(&request.analysis))];
