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
import com.flowingcode.vaadin.addons.demo.SourcePosition; // hide-source
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.littemplate.LitTemplate;
import com.vaadin.flow.component.template.Id;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.example.statcard.StatCard;

@DemoSource(sourcePosition = SourcePosition.PRIMARY)
@DemoSource(Demos.FRONTEND + "template-demo.ts")
@PageTitle("Template")
@Route(value = "template", layout = StatCardDemoView.class)
@SuppressWarnings("serial")
@Tag("template-demo")
@JsModule("./template-demo.ts")
public class TemplateDemo extends LitTemplate {

  @Id("cards")
  private Div cards;

  public TemplateDemo() {
    // begin-block uptime
    StatCard uptime = new StatCard("Uptime", "99.98%").withRise("0.03 on last month");
    cards.add(uptime);
    // end-block
    SourceCodeViewer.highlightOnHover(uptime, "uptime");
  }
}
