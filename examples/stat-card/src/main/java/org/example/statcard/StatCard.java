/*-
 * #%L
 * Stat Card Add-on
 * %%
 * Copyright (C) 2026 The Demo Browser project
 * %%
 * Licensed under the Apache License, Version 2.0 (the "License");
 * you may not use this file except in compliance with the License.
 * You may obtain a copy of the License at
 *
 *      http://www.apache.org/licenses/LICENSE-2.0
 *
 * Unless required by applicable law or agreed to in writing, software
 * distributed under the License is distributed on an "AS IS" BASIS,
 * WITHOUT WARRANTIES OR CONDITIONS OF ANY KIND, either express or implied.
 * See the License for the specific language governing permissions and
 * limitations under the License.
 * #L%
 */
package org.example.statcard;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.CssImport;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.progressbar.ProgressBar;

/** A card for one key figure, with its trend and its goal. */
@SuppressWarnings("serial")
@CssImport("./stat-card/stat-card.css")
public class StatCard extends Div {

  private final Div header = new Div();
  private final Span value = new Span();

  public StatCard(String title, String initialValue) {
    addClassName("stat-card");
    header.addClassName("stat-card-header");
    header.add(new Span(title));
    value.addClassName("stat-card-value");
    value.setText(initialValue);
    add(header, value);
  }

  public void setValue(String text) {
    value.setText(text);
  }

  public StatCard withIcon(VaadinIcon icon) {
    header.add(icon.create());
    return this;
  }

  public StatCard withRise(String text) {
    return withTrend("↑ " + text, "stat-card-rise");
  }

  public StatCard withFall(String text) {
    return withTrend("↓ " + text, "stat-card-fall");
  }

  /** Adds a bar for the share of a goal that is reached, from 0 to 1. */
  public StatCard withGoal(double share, String caption) {
    ProgressBar bar = new ProgressBar();
    bar.setValue(share);
    bar.getElement().setAttribute("aria-label", caption);
    Span note = new Span(caption);
    note.addClassName("stat-card-note");
    add(bar, note);
    return this;
  }

  public StatCard withChart(Component chart) {
    add(chart);
    return this;
  }

  private StatCard withTrend(String text, String className) {
    Span trend = new Span(text);
    trend.addClassNames("stat-card-trend", className);
    add(trend);
    return this;
  }
}
