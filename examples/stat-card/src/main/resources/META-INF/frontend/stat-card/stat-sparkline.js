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
import { css, html, LitElement } from "lit";

class StatSparkline extends LitElement {
  static properties = { values: { type: String }, filled: { type: Boolean } };

  static styles = css`
    :host {
      display: block;
      height: 64px;
      color: var(--lumo-primary-color, #006af5);
    }
    svg {
      width: 100%;
      height: 100%;
      overflow: visible;
    }
    polyline {
      fill: none;
      stroke: currentColor;
      stroke-width: 2;
      stroke-linejoin: round;
      vector-effect: non-scaling-stroke;
    }
  `;

  get points() {
    const values = (this.values ?? "0").split(" ").map(Number);
    const highest = Math.max(...values, 1);
    const step = 100 / Math.max(values.length - 1, 1);
    return values.map((value, i) => `${i * step},${100 - (100 * value) / highest}`).join(" ");
  }

  render() {
    return html`
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        <polygon
          points="0,100 ${this.points} 100,100"
          fill="currentColor"
          opacity=${this.filled ? 0.15 : 0}
        />
        <polyline points=${this.points} />
      </svg>
    `;
  }
}

customElements.define("stat-sparkline", StatSparkline);
