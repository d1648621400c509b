use super::Page;

pub static PAGES: &[&Page] =
    &[&Page::new("life", "life", |request| crate::tables::intervals::table(&request.analysis))];
