import { PeoplePicker } from './people/picker.js';
import { defineScript, host } from './shared/host.js';

defineScript('clientpeoplepicker.js', () => {
  PeoplePicker.SPClientPeoplePickerDict = {};
  host.SPClientPeoplePicker = PeoplePicker;
});
