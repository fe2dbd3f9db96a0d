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
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.dataview.GridListDataView;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.example.statcard.StatCard;

@DemoSource
@PageTitle("Shops")
@Route(value = "shops", layout = StatCardDemoView.class)
@SuppressWarnings("serial")
public class ShopsDemo extends VerticalLayout {

  public record Shop(int number, String city, int sales) {}

  private static final List<String> CITIES = List.of("Lisbon", "Oslo", "Turku", "Rosario", "Graz");

  public ShopsDemo() {
    StatCard shown = new StatCard("Shops", "500");
    StatCard chosen = new StatCard("Sales of the selected shop", "–");

    Grid<Shop> grid = new Grid<>();
    grid.addColumn(Shop::number).setHeader("Shop").setSortable(true);
    grid.addColumn(Shop::city).setHeader("City").setSortable(true);
    grid.addColumn(Shop::sales).setHeader("Sales").setSortable(true)
        .setTextAlign(ColumnTextAlign.END);
    GridListDataView<Shop> shops = grid.setItems(makeShops(500));

    grid.asSingleSelect().addValueChangeListener(e ->
        chosen.setValue(e.getValue() == null ? "–" : "€" + e.getValue().sales()));

    TextField filter = new TextField("Filter by city");
    filter.setValueChangeMode(ValueChangeMode.EAGER);
    filter.addValueChangeListener(e -> {
      shops.setFilter(shop -> shop.city().toLowerCase().contains(e.getValue().toLowerCase()));
      shown.setValue(String.valueOf(shops.getItemCount()));
    });

    Div cards = new Div(shown, chosen);
    cards.addClassName("cards");
    add(cards, filter, grid);
  }

  private static List<Shop> makeShops(int count) {
    Random random = new Random();
    List<Shop> shops = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      shops.add(new Shop(i + 1, CITIES.get(i % CITIES.size()), 1000 + random.nextInt(9000)));
    }
    return shops;
  }
}
