import type { Component } from 'vue';

export interface MenuItem {
  label: string;
  run: () => unknown;
  icon?: Component;
  disabled?: boolean;
  danger?: boolean;
  /** Draws a line above the item. */
  startsGroup?: boolean;
}
