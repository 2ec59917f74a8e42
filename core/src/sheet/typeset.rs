//! Sets a formula as plain text, LaTeX or MathML. Nothing that a user typed passes through here.
//!
//! The MathML is as flat as it can be, since each level of it is laid out again at every keystroke.

use super::expression::Expression::{self, Binary, Call, Constant, Negative, Symbol};

/// A way to set equations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Style {
    /// Plain text.
    Text,
    /// LaTeX, for a mathematical environment.
    Latex,
    /// MathML, as one `math` element for each part between equals signs.
    MathMl,
}

/// A number as it is printed, and its unit.
#[derive(Clone, Debug)]
pub(crate) struct Printed {
    pub number: String,
    pub unit: &'static str,
}

/// What stands in for each symbol, when the numbers are put in.
pub(super) type Numbers<'a> = Option<&'a [(String, Printed)]>;

const LATEX_LETTERS: &[(char, &str)] = &[
    ('ε', "\\varepsilon "),
    ('Δ', "\\Delta "),
    ('π', "\\pi "),
    ('ρ', "\\rho "),
    ('δ', "\\delta "),
    ('μ', "\\mu "),
    ('τ', "\\tau "),
    ('α', "\\alpha "),
    ('β', "\\beta "),
    ('γ', "\\gamma "),
    ('η', "\\eta "),
    ('θ', "\\theta "),
    ('λ', "\\lambda "),
    ('ξ', "\\xi "),
    ('φ', "\\varphi "),
    ('Φ', "\\Phi "),
    ('Λ', "\\Lambda "),
    ('Σ', "\\Sigma "),
    ('ṁ', "\\dot{m}"),
    ('°', "{}^\\circ "),
    ('·', "\\cdot "),
    ('²', "^2"),
    ('³', "^3"),
    ('%', "\\%"),
];

fn latex_letters(text: &str) -> String {
    let mut latex = String::with_capacity(text.len());
    for letter in text.chars() {
        match LATEX_LETTERS.iter().find(|&&(special, _)| special == letter) {
            Some((_, command)) => latex.push_str(command),
            None => latex.push(letter),
        }
    }
    latex
}

impl Style {
    /// Fills the template of this style: `$` stands for each part in turn.
    fn fill(self, templates: [&str; 3], parts: &[&str]) -> String {
        let template = templates[self as usize];
        let mut filled = String::with_capacity(template.len() + parts.iter().map(|part| part.len()).sum::<usize>());
        for (index, piece) in template.split('$').enumerate() {
            filled.push_str(piece);
            filled.push_str(parts.get(index).unwrap_or(&""));
        }
        filled
    }

    pub(super) fn symbol(self, name: &str) -> String {
        let (base, subscript) = name.split_once('_').unwrap_or((name, ""));
        let base = match self {
            Style::Text => return name.into(),
            Style::Latex if base.is_ascii() && base.len() > 1 => format!("\\mathrm{{{base}}}"),
            Style::Latex => latex_letters(base),
            Style::MathMl => match base.strip_prefix('Δ') {
                Some(rest) => format!("<mrow><mi mathvariant=\"normal\">Δ</mi><mi>{rest}</mi></mrow>"),
                None if base == "ṁ" => "<mi class=\"slanted\">ṁ</mi>".into(),
                None => format!("<mi>{base}</mi>"),
            },
        };
        if subscript.is_empty() {
            return base;
        }
        self.fill(["", "$_{\\mathrm{$}}", "<msub>$<mtext>$</mtext></msub>"], &[&base, subscript])
    }

    pub(super) fn quantity(self, printed: &Printed) -> String {
        let digits = if self == Style::MathMl { printed.number.replace('-', "−") } else { printed.number.clone() };
        let number = match digits.split_once('e') {
            Some((mantissa, exponent)) => self.fill(
                ["$e$", "$ \\times 10^{$}", "<mrow><mn>$</mn><mo>×</mo><msup><mn>10</mn><mn>$</mn></msup></mrow>"],
                &[mantissa, exponent],
            ),
            None => self.fill(["$", "$", "<mn>$</mn>"], &[&digits]),
        };
        if printed.unit.is_empty() {
            return number;
        }
        let unit = if self == Style::Latex { latex_letters(printed.unit) } else { printed.unit.into() };
        self.fill(["$ $", "$\\,\\mathrm{$}", "$<mtext>\u{a0}$</mtext>"], &[&number, &unit])
    }

    fn bracketed(self, inside: &str) -> String {
        // Brackets that may stretch cost a second layout, and grow for a mere subscript.
        if self == Style::MathMl && !inside.contains("<mfrac>") {
            return format!("<mo stretchy=\"false\">(</mo>{inside}<mo stretchy=\"false\">)</mo>");
        }
        self.fill(["($)", "\\left($\\right)", "<mrow><mo>(</mo>$<mo>)</mo></mrow>"], &[inside])
    }

    pub(super) fn expression(self, expression: &Expression, numbers: Numbers) -> String {
        let plain = |inner: &Expression| self.expression(inner, numbers);
        let printed = |name: &str| numbers?.iter().find(|(symbol, _)| symbol == name).map(|(_, printed)| printed);
        // Brackets go round what binds more loosely than its place asks, and round a negative number.
        let within = |inner: &Expression, rank: usize| {
            let needs_brackets = match inner {
                Symbol(name) => printed(name).is_some_and(|printed| {
                    let is_compound = printed.number.contains('e') || !printed.unit.is_empty();
                    printed.number.starts_with('-')
                        || (is_compound && rank > 2)
                        || (printed.unit.contains('/') && rank > 1)
                }),
                Binary('/', ..) if self != Style::Text => rank > 2,
                _ => inner.rank() < rank,
            };
            if needs_brackets { self.bracketed(&plain(inner)) } else { plain(inner) }
        };
        match expression {
            Constant(text) if text == "π" => self.symbol(text),
            Constant(text) => self.quantity(&Printed { number: text.clone(), unit: "" }),
            Symbol(name) => printed(name).map_or_else(|| self.symbol(name), |printed| self.quantity(printed)),
            Negative(inner) => self.fill(["-$", "-$", "<mrow><mo>−</mo>$</mrow>"], &[&within(inner, 1)]),
            Binary('/', top, bottom) if self != Style::Text => self.fill(
                ["", "\\frac{$}{$}", "<mfrac><mrow>$</mrow><mrow>$</mrow></mfrac>"],
                &[&plain(top), &plain(bottom)],
            ),
            Binary(operator, left, right) => {
                let (templates, left_rank, right_rank) = match operator {
                    '+' => (["$ + $", "$ + $", "$<mo>+</mo>$"], 0, 0),
                    '-' => (["$ - $", "$ - $", "$<mo>−</mo>$"], 0, 1),
                    '*' if numbers.is_some() => (["$ × $", "$ \\times $", "$<mo>×</mo>$"], 1, 1),
                    '*' => (["$ · $", "$ \\cdot $", "$<mo>·</mo>$"], 1, 1),
                    '/' => (["$ / $"; 3], 1, 2),
                    _ => (
                        ["$^$", "{$}^{$}", "<msup><mrow>$</mrow><mrow>$</mrow></msup>"],
                        3,
                        if self == Style::Text { 3 } else { 0 },
                    ),
                };
                let right = if *operator == '^' && right_rank == 0 { plain(right) } else { within(right, right_rank) };
                self.fill(templates, &[&within(left, left_rank), &right])
            }
            Call(function, arguments) => {
                let comma = self.fill([", ", ",\\, ", "<mo>,</mo>"], &[]);
                let inside = arguments.iter().map(plain).collect::<Vec<_>>().join(&comma);
                match function.as_str() {
                    "sqrt" => self.fill(["sqrt($)", "\\sqrt{$}", "<msqrt>$</msqrt>"], &[&inside]),
                    "ceil" => self.fill(
                        ["ceil($)", "\\left\\lceil $\\right\\rceil", "<mrow><mo>⌈</mo>$<mo>⌉</mo></mrow>"],
                        &[&inside],
                    ),
                    name => self.fill(["$$", "\\$$", "<mi>$</mi>$"], &[name, &self.bracketed(&inside)]),
                }
            }
        }
    }

    /// One line, from the parts between its equals signs. In MathML each part is an element of its own, so that a
    /// narrow screen can break between them.
    pub(super) fn equation(self, parts: &[String]) -> String {
        if self != Style::MathMl {
            return parts.join(" = ");
        }
        let piece = |(index, part): (usize, &String)| {
            let equals = if index > 0 { "<mo>=</mo>" } else { "" };
            format!("<math displaystyle=\"true\">{equals}{part}</math>")
        };
        parts.iter().enumerate().map(piece).collect()
    }
}
