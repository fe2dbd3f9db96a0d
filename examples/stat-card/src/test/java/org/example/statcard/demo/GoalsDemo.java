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

import com.vaadin.flow.router.Route;
import org.example.statcard.StatCard;

@Route(value = "goals", layout = StatCardDemoView.class)
@SuppressWarnings("serial")
public class GoalsDemo extends AbstractCardsDemo {

  public GoalsDemo() {
    super("Goals for the quarter");

    // begin-block goals
    addCard(new StatCard("Releases", "9 of 12").withGoal(0.75, "Three to go"), "goals");
    // begin-block coverage
    addCard(new StatCard("Test coverage", "88%").withGoal(0.88, "The goal is 100%"), "coverage");
    // end-block
    // end-block
  }
}
