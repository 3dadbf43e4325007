//! The benchmark scenes in egui, with the glow renderer.

use eframe::egui::{
    Align, Button, CentralPanel, Checkbox, Color32, FontId, Layout, Rect, ScrollArea, Slider, Spinner, Theme,
    Ui, Vec2, ViewportBuilder, Visuals, vec2,
};
use peer_common::*;

struct Bench {
    rows: Vec<Row>,
    squares: Vec<Square>,
    offset: f32,
}

impl Bench {
    fn controls(&mut self, ui: &mut Ui) {
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            for (i, row) in self.rows.iter_mut().enumerate() {
                strip(ui, ROW_HEIGHT, |ui| {
                    label(ui, i);
                    ui.add(Button::new("Button").min_size(vec2(BUTTON_WIDTH, 32.0)));
                    ui.add(Checkbox::without_text(&mut row.checked));
                    ui.add(Slider::new(&mut row.value, 0.0..=100.0).show_value(false));
                });
            }
        });
    }

    fn swarm(&self, ui: &Ui) {
        let time = time();
        for square in &self.squares {
            let [r, g, b] = square.rgb;
            let rect = Rect::from_min_size(square.position(time).into(), Vec2::splat(SQUARE_SIZE));
            ui.painter().rect_filled(rect, SQUARE_RADIUS, Color32::from_rgb(r, g, b));
        }
        ui.request_repaint();
    }

    fn list(&mut self, ui: &mut Ui) {
        let area = ScrollArea::vertical().auto_shrink(false).vertical_scroll_offset(self.offset);
        area.show_rows(ui, ROW_HEIGHT, self.rows.len(), |ui, visible| {
            for i in visible {
                strip(ui, ROW_HEIGHT, |ui| {
                    label(ui, i);
                    ui.add(Checkbox::without_text(&mut self.rows[i].checked));
                });
            }
        });
        ui.request_repaint();
    }
}

impl eframe::App for Bench {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        // A frame can take several passes, of which only one is painted.
        if ui.current_pass_index() == 0 {
            pace();
            count_frame();
            self.offset = next_offset(self.offset);
        }
        CentralPanel::no_frame().show(ui, |ui| match ARGS.scene {
            Scene::Idle => self.controls(ui),
            Scene::Spinner => {
                strip(ui, HEADER_HEIGHT, |ui| {
                    ui.add(Spinner::new().size(SPINNER_SIZE));
                });
                self.controls(ui);
            }
            Scene::Swarm => self.swarm(ui),
            Scene::List => self.list(ui),
        });
    }

    /// Clearing to the background colour spares a full-window quad on every frame.
    fn clear_color(&self, visuals: &Visuals) -> [f32; 4] {
        visuals.panel_fill.to_normalized_gamma_f32()
    }
}

/// A full-width row of fixed height.
fn strip(ui: &mut Ui, height: f32, contents: impl FnOnce(&mut Ui)) {
    let size = vec2(ui.available_width(), height);
    ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
        ui.set_min_height(height);
        ui.add_space(GAP);
        contents(ui);
    });
}

fn label(ui: &mut Ui, index: usize) {
    let width = ui.label(format!("Row {index}")).rect.width();
    ui.add_space(LABEL_WIDTH - width);
}

fn main() -> eframe::Result {
    let bench = Bench { rows: rows(), squares: squares(), offset: 0.0 };
    let options = eframe::NativeOptions {
        viewport: ViewportBuilder::default().with_inner_size([WIDTH, HEIGHT]),
        ..Default::default()
    };
    eframe::run_native(
        TITLE,
        options,
        Box::new(|cc| {
            cc.egui_ctx.set_theme(Theme::Light);
            cc.egui_ctx.all_styles_mut(|style| {
                style.override_font_id = Some(FontId::proportional(FONT_SIZE));
                style.spacing.item_spacing = vec2(GAP, 0.0);
                style.spacing.slider_width = SLIDER_WIDTH;
            });
            Ok(Box::new(bench))
        }),
    )
}
