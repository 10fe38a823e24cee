import axios from 'axios';
import React, { useState } from 'react';
import { useNavigate } from 'react-router';
import { z } from 'zod';
import * as zod from 'zod';
import limits from './limits.json' with { type: 'json' };

export const fetchers = () => [axios, axios.get];
export const request = () => axios('/users');
export const hooks = () => [useState, React.useState];
export const goHome = () => useNavigate()('/');
export const schemas = () => [zod.string(), z.number()];
export const limit = () => limits.limit;
