//! Draws with plotters in CSS pixels. Its canvas backend knows only whole pixels of the backing store, so positions,
//! strokes and fonts are scaled here.

use entu_core::page::chart::Point;
use js_sys::Array;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::Pos;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

const FONT_SIZE: f64 = 12.0;

#[derive(Clone, Copy)]
pub enum Lettering {
    Plain,
    Bold,
    Upright,
}

pub struct Pen<'a> {
    area: DrawingArea<CanvasBackend, Shift>,
    /// For dashes and joins, which plotters leaves alone.
    context: CanvasRenderingContext2d,
    scale: f64,
    font: &'a str,
}

impl<'a> Pen<'a> {
    pub fn new(canvas: HtmlCanvasElement, scale: f64, font: &'a str) -> Option<Self> {
        let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
        context.set_line_join("round");
        Some(Pen { area: CanvasBackend::with_canvas_object(canvas)?.into_drawing_area(), context, scale, font })
    }

    fn pixel(&self, (x, y): Point) -> (i32, i32) {
        ((x * self.scale).round() as i32, (y * self.scale).round() as i32)
    }

    pub fn line(
        &self,
        points: impl IntoIterator<Item = Point>,
        colour: RGBColor,
        width: f64,
        dashes: &[f64],
    ) -> Option<()> {
        self.context
            .set_line_dash(&dashes.iter().map(|length| JsValue::from(length * self.scale)).collect::<Array>())
            .ok()?;
        let pixels: Vec<_> = points.into_iter().map(|point| self.pixel(point)).collect();
        self.area.draw(&PathElement::new(pixels, colour.stroke_width((width * self.scale).round() as u32))).ok()
    }

    pub fn dot(&self, centre: Point, radius: f64, colour: RGBColor) -> Option<()> {
        self.area.draw(&Circle::new(self.pixel(centre), (radius * self.scale).round() as i32, colour.filled())).ok()
    }

    pub fn rectangle(&self, from: Point, to: Point, colour: RGBColor) -> Option<()> {
        self.area.draw(&Rectangle::new([self.pixel(from), self.pixel(to)], colour.filled())).ok()
    }

    pub fn triangle(&self, corners: [Point; 3], colour: RGBColor) -> Option<()> {
        self.area.draw(&Polygon::new(corners.map(|corner| self.pixel(corner)), colour.filled())).ok()
    }

    pub fn text(&self, text: &str, at: Point, anchor: Pos, colour: RGBColor, lettering: Lettering) -> Option<()> {
        let font = FontDesc::new(FontFamily::Name(self.font), FONT_SIZE * self.scale, FontStyle::Normal);
        let font = match lettering {
            Lettering::Plain => font,
            Lettering::Bold => font.style(FontStyle::Bold),
            Lettering::Upright => font.transform(FontTransform::Rotate270),
        };
        self.area.draw_text(text, &font.color(&colour).pos(anchor), self.pixel(at)).ok()
    }
}
