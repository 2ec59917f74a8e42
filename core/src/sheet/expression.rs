//! The notation that the worked solution's formulas are written in.
//!
//! A name is letters with an optional subscript (`T_h,in`). The operators are `+ - * / ^`; a slash is set as a
//! fraction. Arguments are separated by semicolons.

#[derive(Clone, Debug)]
pub(super) enum Expression {
    Constant(String),
    Symbol(String),
    Negative(Box<Expression>),
    Binary(char, Box<Expression>, Box<Expression>),
    Call(String, Vec<Expression>),
}

use Expression::{Binary, Call, Constant, Negative, Symbol};

impl Expression {
    /// Reads one of the crate's own formulas. A test redoes every one of them.
    pub fn parse(formula: &str) -> Expression {
        Parser { rest: formula }.chain(0)
    }

    pub fn symbols(&self) -> Vec<&str> {
        match self {
            Constant(_) => Vec::new(),
            Symbol(name) => vec![name],
            Negative(inner) => inner.symbols(),
            Binary(_, left, right) => [left.symbols(), right.symbols()].concat(),
            Call(_, arguments) => arguments.iter().flat_map(Expression::symbols).collect(),
        }
    }

    pub fn evaluate(&self, value_of: &dyn Fn(&str) -> f64) -> f64 {
        match self {
            Constant(text) => text.parse::<f64>().ok().unwrap_or(std::f64::consts::PI),
            Symbol(name) => value_of(name),
            Negative(inner) => -inner.evaluate(value_of),
            Binary(operator, left, right) => {
                let (left, right) = (left.evaluate(value_of), right.evaluate(value_of));
                match operator {
                    '+' => left + right,
                    '-' => left - right,
                    '*' => left * right,
                    '/' => left / right,
                    _ => left.powf(right),
                }
            }
            Call(function, arguments) => {
                let mut values = arguments.iter().map(|argument| argument.evaluate(value_of));
                let first = values.next().unwrap_or(f64::NAN);
                match function.as_str() {
                    "ln" => first.ln(),
                    "log" => first.log10(),
                    "exp" => first.exp(),
                    "sin" => first.sin(),
                    "cos" => first.cos(),
                    "tan" => first.tan(),
                    "arccos" => first.acos(),
                    "tanh" => first.tanh(),
                    "sqrt" => first.sqrt(),
                    "ceil" => first.ceil(),
                    "min" => values.fold(first, f64::min),
                    _ => values.fold(first, f64::max),
                }
            }
        }
    }

    /// How tightly it binds, for placing brackets.
    pub fn rank(&self) -> usize {
        match self {
            Binary(operator, ..) => LEVELS.iter().position(|level| level.contains(*operator)).unwrap_or(0),
            Negative(_) => 1,
            _ => LEVELS.len(),
        }
    }
}

const LEVELS: [&str; 3] = ["+-", "*/", "^"];

struct Parser<'a> {
    rest: &'a str,
}

impl Parser<'_> {
    fn take(&mut self, marks: &str) -> Option<char> {
        self.rest = self.rest.trim_start();
        let mark = self.rest.chars().next().filter(|&next| marks.contains(next))?;
        self.rest = &self.rest[1..];
        Some(mark)
    }

    fn chain(&mut self, level: usize) -> Expression {
        let Some(operators) = LEVELS.get(level) else { return self.atom() };
        let mut left = self.chain(level + 1);
        while let Some(operator) = self.take(operators) {
            left = Binary(operator, Box::new(left), Box::new(self.chain(level + 1)));
        }
        left
    }

    fn atom(&mut self) -> Expression {
        if self.take("-").is_some() {
            return Negative(Box::new(self.atom()));
        }
        if let Some(mut inside) = self.bracketed() {
            return inside.remove(0);
        }
        let (word, rest) = self.rest.split_at(self.rest.find(|c| " +-*/^();".contains(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        match self.bracketed() {
            Some(arguments) => Call(word.into(), arguments),
            None if word.starts_with(|c: char| c.is_ascii_digit() || c == 'π') => Constant(word.into()),
            None => Symbol(word.into()),
        }
    }

    fn bracketed(&mut self) -> Option<Vec<Expression>> {
        self.take("(")?;
        let mut items = vec![self.chain(0)];
        while self.take(";)") == Some(';') {
            items.push(self.chain(0));
        }
        Some(items)
    }
}
