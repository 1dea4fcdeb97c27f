// A form of fields in folding groups, with the help for the current field and an error beside the one at fault.

import { el, fill, say, sentence } from './dom.js';
import { Field } from './field.js';

export class Form {
  #fields = new Map();
  #help = el('p.help', { ariaHidden: 'true' });
  #error;

  constructor(root, idPrefix, groups, onEdit) {
    this.#error = el('p.error', { id: `${idPrefix}-error`, role: 'alert', hidden: true });
    fill(root, groups.map((group) => this.#group(group, idPrefix, onEdit)), this.#help);
    root.onsubmit = (event) => event.preventDefault();
  }

  get values() {
    return Object.fromEntries([...this.#fields].map(([key, field]) => [key, field.value]).filter(([, text]) => text));
  }

  /** A folded group opens when it gets a value, so that nothing that shapes the result is out of sight. */
  set values(texts) {
    for (const [key, field] of this.#fields) {
      field.value = texts[key] ?? '';
      if (field.value) field.root.closest('details').open = true;
    }
  }

  /** Shows in empty fields the values that the others imply. */
  suggest(texts) {
    for (const [key, text] of Object.entries(texts)) this.#fields.get(key).control.placeholder = text;
  }

  clearError() {
    say(this.#error);
    for (const { control } of this.#fields.values()) {
      control.ariaInvalid = null;
      control.removeAttribute('aria-describedby');
    }
  }

  /** Puts the reason beneath the row of its field. False if the form has no such field. */
  showError({ field: key, reason }) {
    this.clearError();
    const field = this.#fields.get(key);
    if (!field) return false;
    field.root.closest('details').open = true;
    field.control.ariaInvalid = 'true';
    field.control.setAttribute('aria-describedby', this.#error.id);
    const siblings = [...field.root.parentElement.querySelectorAll('.field')];
    siblings.findLast((other) => other.offsetTop === field.root.offsetTop).after(this.#error);
    say(this.#error, sentence(`${field.setting.label}: ${reason}`));
    return true;
  }

  #group({ title, folded, fields }, idPrefix, onEdit) {
    const roots = fields.map((setting) => {
      const field = new Field(setting, idPrefix);
      this.#fields.set(setting.key, field);
      field.control.addEventListener('focus', () => (this.#help.textContent = setting.help));
      field.control.addEventListener('blur', () => (this.#help.textContent = ''));
      field.control.addEventListener('input', () => {
        if (field.value) setting.displaces.forEach((key) => (this.#fields.get(key).value = ''));
        onEdit();
      });
      return field.root;
    });
    return el('details.group', { open: !folded }, el('summary', title), el('div.fields', roots));
  }
}
