import type ko from 'knockout';
import { message, type MessageName } from '../src/form/messages.js';

/**
 * `kfButton: [message, action, about]` labels a button. `about` completes its name for a screen reader.
 * The template must say `type="button"`: for each submit button that is inserted, the browser walks all the form's controls.
 */
export const kfButton: ko.BindingHandler<[MessageName, () => void, string?]> = {
  init(button: HTMLButtonElement, valueOf) {
    const [name, action, about] = valueOf();
    button.classList.add('kf-button', 'ms-accentText');
    button.textContent = message(name);
    if (about) button.ariaLabel = `${button.textContent} ${about}`;
    button.onclick = () => void action();
    return { controlsDescendantBindings: true };
  },
};
