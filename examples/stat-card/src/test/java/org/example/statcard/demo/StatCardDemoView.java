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

import com.flowingcode.vaadin.addons.GithubLink;
import com.flowingcode.vaadin.addons.demo.TabbedDemo;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.router.Route;

@SuppressWarnings("serial")
@PageTitle("Stat Card")
@ParentLayout(DemoLayout.class)
@Route(value = "", layout = DemoLayout.class)
@GithubLink(Demos.GITHUB)
@StyleSheet("context://styles/dashboard.css")
public class StatCardDemoView extends TabbedDemo {

  public StatCardDemoView() {
    setAutoVisibility(true);
    addDemo(DashboardDemo.class);
    addDemo(SparklineDemo.class);
    addDemo(StylingDemo.class);
    addDemo(GoalsDemo.class, "Goals");
    addDemo(TemplateDemo.class);
    addDemo(PledgesDemo.class);
    addDemo(ShopsDemo.class);
    addDemo(AboutDemo.class);
  }
}
