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
package org.example.statcard.demo.views;

import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.Route;
import java.util.List;
import org.example.statcard.StatCard;

@Route
@Menu(title = "Regions", order = 1)
@SuppressWarnings("serial")
public class GalleryView extends HorizontalLayout {

  public GalleryView() {
    setPadding(true);
    setWrap(true);
    for (String region : List.of("North", "East", "South", "West")) {
      add(new StatCard(region, "25%").withGoal(0.25, "Share of all orders"));
    }
  }
}
