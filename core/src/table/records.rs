//! Splits delimited text into records, and reads any of them by its position.

use std::io::{Cursor, SeekFrom};
use std::rc::Rc;

/// A quoted cell may run over this many lines. Past that, its quote is taken for a stray one.
const MOST_LINES_IN_A_RECORD: u32 = 50;

/// A quoted cell of several lines with this many numbers after separators has swallowed a row: its quote was a ditto.
const NUMBERS_IN_A_ROW: u32 = 3;

#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    start: u32,
    end: u32,
    /// Counted from 1.
    pub line: u32,
    has_stray_quote: bool,
}

#[derive(Debug)]
pub(super) struct Records {
    text: Rc<[u8]>,
    pub delimiter: u8,
    reader: csv::Reader<Cursor<Rc<[u8]>>>,
    record: csv::ByteRecord,
    /// The byte and the line at which the next record starts.
    next: (usize, u32),
}

impl Records {
    /// Lines in `text` end with `\n` alone.
    pub fn new(text: Rc<[u8]>, delimiter: u8) -> Self {
        let mut builder = csv::ReaderBuilder::new();
        builder.delimiter(delimiter).has_headers(false).flexible(true).buffer_capacity(512);
        let reader = builder.from_reader(Cursor::new(text.clone()));
        Records { text, delimiter, reader, record: csv::ByteRecord::new(), next: (0, 1) }
    }

    pub fn progress(&self) -> f64 {
        (self.next.0 as f64 / self.text.len().max(1) as f64).min(1.0)
    }

    pub fn rewind_to(&mut self, span: Span) {
        self.next = (span.start as usize, span.line);
    }

    /// The next record that has anything in it.
    pub fn next_span(&mut self) -> Option<Span> {
        loop {
            let (start, line) = self.next;
            let rest = self.text.get(start..).filter(|rest| !rest.is_empty())?;
            let whole = self.quoted_length(rest);
            let (length, lines) =
                whole.unwrap_or_else(|| (rest.iter().position(|&byte| byte == b'\n').unwrap_or(rest.len()), 1));
            self.next = (start + length + 1, line + lines);
            if rest[..length].iter().any(|&byte| byte != self.delimiter && byte != b'"' && byte > b' ') {
                return Some(Span {
                    start: start as u32,
                    end: (start + length) as u32,
                    line,
                    has_stray_quote: whole.is_none(),
                });
            }
        }
    }

    /// The bytes and lines of a record whose quotes close properly. One that does not must not swallow the rows below.
    fn quoted_length(&self, rest: &[u8]) -> Option<(usize, u32)> {
        let (mut is_inside, mut is_quoted_cell, mut lines, mut previous) = (false, false, 1, self.delimiter);
        let mut swallowed = 0;
        for (at, &byte) in rest.iter().enumerate() {
            match byte {
                b'"' if is_quoted_cell || previous == self.delimiter => {
                    (is_inside, is_quoted_cell) = (!is_inside, true);
                }
                b'\n' if !is_inside => return Some((at, lines)),
                b'\n' if lines == MOST_LINES_IN_A_RECORD => return None,
                b'\n' => lines += 1,
                _ if is_inside => swallowed += u32::from(previous == self.delimiter && byte.is_ascii_digit()),
                _ if is_quoted_cell && byte != self.delimiter && lines > 1 => return None,
                _ => is_quoted_cell = false,
            }
            if lines > 1 && swallowed >= NUMBERS_IN_A_ROW {
                return None;
            }
            (previous, swallowed) = (byte, if is_inside { swallowed } else { 0 });
        }
        (!is_inside).then_some((rest.len(), lines))
    }

    pub fn cells(&mut self, span: Span) -> Vec<String> {
        // The text was a string, and is cut only at ASCII marks.
        let cell = |bytes: &[u8]| {
            // A space before a quote hides it from the reader.
            let bytes = bytes.strip_prefix(b" \"").and_then(|rest| rest.strip_suffix(b"\"")).unwrap_or(bytes);
            str::from_utf8(bytes).unwrap_or_default().trim().to_string()
        };
        let start = u64::from(span.start);
        let mut position = csv::Position::new();
        position.set_byte(start);
        let is_read = !span.has_stray_quote
            && self.reader.seek_raw(SeekFrom::Start(start), position).is_ok()
            && self.reader.read_byte_record(&mut self.record).unwrap_or(false);
        if is_read {
            return self.record.iter().map(cell).collect();
        }
        self.text[span.start as usize..span.end as usize].split(|&byte| byte == self.delimiter).map(cell).collect()
    }
}
