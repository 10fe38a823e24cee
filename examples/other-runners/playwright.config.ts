import { defineConfig } from '@playwright/test';

export default defineConfig({ testMatch: '*.playwright.ts', outputDir: '.tmp', reporter: 'list' });
