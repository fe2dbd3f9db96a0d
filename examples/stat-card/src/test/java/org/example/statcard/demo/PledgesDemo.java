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
package org.example.statcard.demo;

import com.flowingcode.vaadin.addons.demo.DemoSource;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.example.statcard.Sparkline;
import org.example.statcard.StatCard;

@DemoSource
@PageTitle("Pledges")
@Route(value = "pledges", layout = StatCardDemoView.class)
@SuppressWarnings("serial")
public class PledgesDemo extends VerticalLayout {

  private final List<Integer> pledges = new ArrayList<>(List.of(120, 340, 180, 420));
  private final Sparkline chart = new Sparkline();
  private final StatCard total = new StatCard("Pledged", "").withChart(chart);
  private final StatCard count = new StatCard("Backers", "");
  private final IntegerField amount = new IntegerField("Amount in euros");
  private final Button undo = new Button("Undo");

  public PledgesDemo() {
    Button pledge = new Button("Pledge", e -> {
      if (amount.isEmpty() || amount.getValue() < 1) {
        amount.setInvalid(true);
        return;
      }
      pledges.add(amount.getValue());
      Notification.show("Thank you for €" + amount.getValue());
      refresh();
    });
    pledge.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    pledge.addClickShortcut(Key.ENTER).listenOn(amount);

    undo.addClickListener(e -> {
      pledges.remove(pledges.size() - 1);
      refresh();
    });

    amount.setValue(250);
    amount.setErrorMessage("Pledge at least €1");
    chart.setFilled(true);
    refresh();

    Div cards = new Div(total, count);
    cards.addClassName("cards");
    HorizontalLayout form = new HorizontalLayout(amount, pledge, undo);
    form.setAlignItems(Alignment.BASELINE);
    add(cards, form);
  }

  private void refresh() {
    int sum = pledges.stream().mapToInt(Integer::intValue).sum();
    total.setValue(String.format(Locale.US, "€%,d", sum));
    count.setValue(String.valueOf(pledges.size()));
    chart.setValues(pledges.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    undo.setEnabled(!pledges.isEmpty());
  }
}
