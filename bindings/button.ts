import type ko from 'knockout';
import { message, type MessageName } from '../src/form/messages.js';

/** `kfButton: [message, action, about]` makes a button that never submits the page. `about` completes its name for a screen reader. */
export const kfButton: ko.BindingHandler<[MessageName, () => void, string?]> = {
  init(button: HTMLButtonElement, valueOf) {
    const [name, action, about] = valueOf();
    button.type = 'button';
    button.classList.add('kf-button', 'ms-accentText');
    button.textContent = message(name);
    if (about) button.ariaLabel = `${button.textContent} ${about}`;
    button.onclick = () => void action();
    return { controlsDescendantBindings: true };
  },
};
