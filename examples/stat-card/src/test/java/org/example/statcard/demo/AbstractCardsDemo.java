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
import com.flowingcode.vaadin.addons.demo.SourceCodeViewer;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import org.example.statcard.StatCard;

/** A heading over a row of cards. Its subclasses inherit its sources. */
@DemoSource
@DemoSource(clazz = AbstractCardsDemo.class, caption = "Base class")
@SuppressWarnings("serial")
public abstract class AbstractCardsDemo extends VerticalLayout {

  private final Div cards = new Div();

  protected AbstractCardsDemo(String heading) {
    cards.addClassName("cards");
    add(new H2(heading), cards);
  }

  protected void addCard(StatCard card, String fragment) {
    cards.add(card);
    SourceCodeViewer.highlightOnHover(card, fragment);
  }
}
