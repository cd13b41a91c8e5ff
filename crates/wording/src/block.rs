//! Text with just enough structure to be laid out on a page or in a terminal.

/// One piece of an explanation. All of it is plain text, never markup.
#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    /// The title of what follows.
    Heading(String),
    /// Sentences that matter.
    Paragraph(String),
    /// Sentences on method and assumptions.
    Aside(String),
    /// Sentences side by side.
    List(Vec<String>),
    /// Rows and columns.
    Table(Table),
    /// A table with bars in it, and the key to their tones.
    Picture(Table, Vec<(Tone, String)>),
}

impl Block {
    /// Whether it is a list or table with nothing in it, which is not to be shown.
    pub fn is_empty(&self) -> bool {
        match self {
            Self::List(items) => items.is_empty(),
            Self::Table(table) | Self::Picture(table, _) => table.rows.is_empty(),
            _ => false,
        }
    }
}

/// A table whose first column names its rows.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// What it shows, for those who cannot see it at a glance.
    pub caption: String,
    /// The columns' titles. Each is a [`TableCell::Number`] if its column holds numbers.
    pub header: Vec<TableCell>,
    /// As many cells in each as the header has.
    pub rows: Vec<Vec<TableCell>>,
}

/// A table's cell.
#[derive(Clone, Debug, PartialEq)]
pub enum TableCell {
    /// Words.
    Text(String),
    /// A number, to be aligned on the right.
    Number(String),
    /// A percentage, and the share from 0 to 1 that may be drawn as a bar beside it.
    Share(String, f64),
    /// Words, and a bar that shows the same.
    Bar(String, Bar),
}

/// Parts from left to right, each with its length. The whole width is 1.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Bar(pub Vec<(Tone, f64)>);

/// How a part of a bar is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    /// What the row is about.
    Strong,
    /// More of the same kind.
    Soft,
    /// What is beside the point.
    Muted,
    /// What is lacking, or against.
    Warning,
    /// A line across the bar, at its length from the start.
    Mark,
}

impl TableCell {
    /// What it says.
    pub fn text(&self) -> &str {
        let (Self::Text(text) | Self::Number(text) | Self::Share(text, _) | Self::Bar(text, _)) = self;
        text
    }

    /// Whether it is aligned as words are.
    pub fn is_words(&self) -> bool {
        matches!(self, Self::Text(_) | Self::Bar(..))
    }
}

/// A title, and the cell for each row.
pub(crate) type Column<'a> = (String, &'a dyn Fn(usize) -> TableCell);

/// A table of these rows, without the columns that would be empty.
pub(crate) fn table(caption: String, rows: &[usize], columns: &[Column]) -> Block {
    Block::Table(filled(caption, rows, columns))
}

/// The same with bars, and with as much of the key as they use.
pub(crate) fn picture(
    caption: String,
    rows: &[usize],
    columns: &[Column],
    mut key: Vec<(Tone, String)>,
) -> Block {
    let table = filled(caption, rows, columns);
    let has = |cell: &TableCell, tone: Tone| matches!(cell, TableCell::Bar(_, Bar(parts)) if parts.iter().any(|part| part.0 == tone && part.1 > 0.0));
    key.retain(|(tone, _)| table.rows.iter().flatten().any(|cell| has(cell, *tone)));
    Block::Picture(table, key)
}

/// A bar on which `whole` takes the whole width.
pub(crate) fn bar(text: String, parts: &[(Tone, f64)], whole: f64) -> TableCell {
    let scaled =
        |&(tone, size): &(Tone, f64)| (tone, if whole > 0.0 { (size / whole).clamp(0.0, 1.0) } else { 0.0 });
    TableCell::Bar(text, Bar(parts.iter().map(scaled).collect()))
}

fn filled(caption: String, rows: &[usize], columns: &[Column]) -> Table {
    let mut table = Table { caption, header: Vec::new(), rows: vec![Vec::new(); rows.len()] };
    for (title, cell) in columns {
        let cells: Vec<TableCell> = rows.iter().map(|&row| cell(row)).collect();
        let Some(first) = cells.iter().find(|cell| !cell.text().is_empty()) else { continue };
        table.header.push(if first.is_words() { TableCell::Text } else { TableCell::Number }(title.clone()));
        table.rows.iter_mut().zip(cells).for_each(|(row, cell)| row.push(cell));
    }
    table
}

pub(crate) fn places(count: usize) -> Vec<usize> {
    (0..count).collect()
}
