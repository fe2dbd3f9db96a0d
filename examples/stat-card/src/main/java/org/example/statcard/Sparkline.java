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
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;

/** A line chart with no axes, drawn in the browser. */
@SuppressWarnings("serial")
@Tag("stat-sparkline")
@JsModule("./stat-card/stat-sparkline.js")
public class Sparkline extends Component implements HasSize {

  /** Sets the values, oldest first, separated by spaces. */
  public void setValues(String values) {
    getElement().setProperty("values", values);
  }

  public void setFilled(boolean filled) {
    getElement().setProperty("filled", filled);
  }
}
