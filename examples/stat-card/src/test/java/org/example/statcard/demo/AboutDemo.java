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

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;

@PageTitle("About")
@Route(value = "about", layout = StatCardDemoView.class)
@SuppressWarnings("serial")
public class AboutDemo extends VerticalLayout {

  private static final String SUMMARY = """
      Stat Card shows one key figure with its trend and its goal. \
      This page declares no source, so it takes the full width.""";

  public AboutDemo() {
    Image logo = new Image("images/logo.svg", "The Stat Card logo");
    logo.setWidth("96px");
    setAlignItems(Alignment.CENTER);
    add(logo, new H2("Stat Card"), new Paragraph(SUMMARY));
    add(new RouterLink("See the dashboard", DashboardDemo.class));
  }
}
