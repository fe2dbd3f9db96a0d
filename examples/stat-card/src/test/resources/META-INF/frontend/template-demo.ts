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
import { html, LitElement } from "lit";

class TemplateDemo extends LitElement {
  // With no shadow root, the page's styles reach the cards.
  override createRenderRoot(): HTMLElement {
    return this;
  }

  override render() {
    return html`
      <section style="display: grid; gap: 1rem; padding: 1rem">
        <h2>Service status</h2>
        <div id="cards" class="cards"></div>
      </section>
    `;
  }
}

customElements.define("template-demo", TemplateDemo);
